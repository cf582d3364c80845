package io.nestline.pipeline;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready means that an order sent now would be worked on. */
@Readiness
@Singleton
final class WorkerReadiness implements HealthCheck {
    private final Cluster cluster;
    private final Claims claims;
    private final Worker worker;

    WorkerReadiness(Cluster cluster, @Identifier("order-claims") Claims claims, Worker worker) {
        this.cluster = cluster;
        this.claims = claims;
        this.worker = worker;
    }

    @Override
    public HealthCheckResponse call() {
        var response = HealthCheckResponse.named("worker");
        return obstacle()
                .map(reason -> response.down().withData("reason", reason))
                .orElseGet(response::up)
                .build();
    }

    private Optional<String> obstacle() {
        if (!cluster.hasAllTopics(Duration.ofSeconds(2))) {
            return Optional.of("Kafka does not answer, or a topic is missing.");
        }
        if (!claims.joined()) {
            return Optional.of("The worker has not joined its consumer group.");
        }
        return worker.obstacle();
    }
}
