package io.nestline.web;

import io.nestline.message.OrderReader;
import io.nestline.pipeline.Cluster;
import io.nestline.pipeline.Health;
import io.nestline.pipeline.Role;
import io.nestline.pipeline.Settings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Handler;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Sets up the routes, if this process has the web role. */
@Singleton
final class Web {
    private static final String API = "/api/v1";

    /** Bodies are held in memory, and reading one takes several times its size, so only this much is taken at once. */
    private static final int MOST_BYTES_AT_ONCE = 64 << 20;

    private static final int MOST_DRAFT_BYTES = 24 << 20;

    private final Semaphore uploads = new Semaphore(MOST_BYTES_AT_ONCE);

    private volatile @Nullable Backend backend;

    void start(@Observes StartupEvent event, Settings settings, Cluster cluster, Router router) {
        if (!settings.roles().contains(Role.WEB)) {
            return;
        }
        Backend opened = new Backend(cluster, settings.web());
        backend = opened;
        Api api = new Api(opened);
        router.route(API + "/*").failureHandler(Problem::answerFailure);
        router.route("/page/*").failureHandler(Problem::answerFailure);
        post(router.post(API + "/orders"), OrderReader.MOST_BYTES, api::submit);
        post(router.post(API + "/drafts"), MOST_DRAFT_BYTES, api::draft);
        Map.<String, Handler<RoutingContext>>of(
                        API + "/orders",
                        api::orders,
                        API + "/orders/:id",
                        api::order,
                        API + "/layouts/:file",
                        api::layout,
                        API + "/refusals",
                        api::refusals,
                        API + "/statistics",
                        api::statistics,
                        API + "/choices",
                        api::choices,
                        API + "/schemas/:name",
                        request -> Assets.send(request, "schemas", request.pathParam("name")),
                        "/page/:name",
                        request -> Assets.send(request, "page", request.pathParam("name")),
                        "/",
                        request -> Assets.send(request, "page", "index.html"))
                .forEach((path, handler) -> router.get(path).blockingHandler(handler, false));
        router.get(API + "/orders/:id/events")
                .blockingHandler(
                        request -> {
                            var unused = opened.order(Http.orderId(request));
                            request.vertx().getOrCreateContext().runOnContext(nothing -> request.next());
                        },
                        false)
                .handler(request -> EventStream.open(opened.view, request));
        router.route(API + "/*")
                .handler(request -> new Problem(404, "There is no such route. /q/openapi lists them.").answer(request));
    }

    private void post(Route route, int mostBytes, Handler<RoutingContext> handler) {
        BodyHandler body = BodyHandler.create(false).setBodyLimit(mostBytes);
        route.handler(request -> {
                    // A form on another site can send other types without the browser asking first, but not this one.
                    if (!Objects.requireNonNullElse(request.request().getHeader("Content-Type"), "")
                            .matches("(?i)application/json *(;.*)?")) {
                        throw new Problem(415, "Send JSON, with the header \"Content-Type: application/json\".");
                    }
                    String length = Objects.requireNonNullElse(request.request().getHeader("Content-Length"), "");
                    int bytes =
                            length.matches("\\d{1,9}") ? Math.min(mostBytes, Integer.parseInt(length)) : mostBytes / 4;
                    if (!uploads.tryAcquire(bytes)) {
                        request.response().putHeader("Retry-After", "1");
                        throw new Problem(503, "Too many uploads are under way. Try again in a second.");
                    }
                    request.addEndHandler(unused -> uploads.release(bytes));
                    body.handle(request);
                })
                .blockingHandler(handler, false);
    }

    void stop(@Observes ShutdownEvent event) {
        Optional.ofNullable(backend).ifPresent(Backend::close);
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck readiness() {
        return () -> Health.of(
                "web",
                Optional.ofNullable(backend)
                        .filter(opened -> !opened.isLoaded())
                        .map(opened -> "The view is being read from the topics."));
    }
}
