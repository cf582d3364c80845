package io.nestline.pipeline.kafka;

import static io.nestline.pipeline.Program.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.pipeline.TestBroker;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class ClusterIT {
    @Test
    void aBrokerThatTakesTheConnectionButIsSlowToAnswerIsWaitedFor() throws Exception {
        var threads = Executors.newCachedThreadPool();
        try (var broker = new TestBroker();
                var peer = broker.peer("slow", 1);
                var relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var cluster = new Cluster(
                        Map.of("bootstrap.servers", Ports.LOOPBACK + ":" + relay.getLocalPort()), peer.topics);
                var client = relay.accept();
                var server = new Socket(relay.getInetAddress(), broker.port)) {
            patiently().until(() -> client.getInputStream().available() > 0);
            var missing = new FutureTask<>(
                    () -> cluster.missingAtFirstContact(List.of(peer.topics.orders(), "other"), Duration.ZERO));
            var asker = new Thread(missing);
            asker.start();
            // The broker hears nothing until the time to connect is over, and the asker has given up or waits on.
            patiently().until(() -> missing.isDone() || asker.getState() == Thread.State.WAITING);
            var unusedAnswers = threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
            var unusedRequests = threads.submit(() -> client.getInputStream().transferTo(server.getOutputStream()));

            assertThat(missing.get()).containsExactly("other");
        } finally {
            threads.shutdownNow();
        }
    }
}
