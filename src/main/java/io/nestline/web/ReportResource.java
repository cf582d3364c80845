package io.nestline.web;

import io.nestline.pipeline.stored.QueueSnapshot;
import io.nestline.web.view.Forecast;
import io.nestline.web.view.Page;
import io.nestline.web.view.Statistics;
import io.nestline.web.view.View;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What has become of the orders as a whole. */
@Path(Http.API)
public final class ReportResource {
    private final Backend backend;

    ReportResource(Backend backend) {
        this.backend = backend;
    }

    @GET
    @Path("refusals")
    @Operation(summary = "The latest dead letters, newest first.")
    public RestResponse<Page<View.Refusal>> listRefusals(@BeanParam Paging paging) {
        return Http.json(paging.of((cursor, limit) -> backend.view.refusals(cursor.orElse(null), limit)));
    }

    @GET
    @Path("statistics")
    @Operation(summary = "Parts and scrap by hour and material, oldest first. Areas are in square metres.")
    public RestResponse<Page<Statistics.Row>> getStatistics(
            @QueryParam("hours")
                    @Parameter(
                            schema =
                                    @Schema(
                                            type = SchemaType.INTEGER,
                                            minimum = "1",
                                            maximum = "8784",
                                            defaultValue = "24"))
                    @Nullable
                    String hours) {
        int count = Http.number("hours", hours, 24, 24 * 366);
        backend.catchUp();
        return Http.json(new Page<>(Statistics.last(count, backend.view.book(), Instant.now()), null));
    }

    @GET
    @Path("book")
    @Operation(
            summary =
                    "The open copies by material and due date, with what to buy and what will be late. Areas are in square metres.")
    public RestResponse<Page<Forecast.MaterialRow>> getBook() {
        backend.catchUp();
        return Http.json(new Page<>(
                Forecast.of(
                        backend.view.book().openOrders(),
                        backend.view.inventory().withUsedUp(),
                        Instant.now()),
                null));
    }

    @GET
    @Path("queue")
    @Operation(
            summary =
                    "The orders that run, wait for a worker, or wait in pools. Of a long queue, the first thousand or so.")
    public RestResponse<QueueSnapshot> getQueue() {
        return Http.json(backend.view.controls().queue());
    }

    @GET
    @Path("lanes")
    @Operation(summary = "The jobs and workers of the short lane and then the long one, to scale by.")
    public RestResponse<Page<QueueSnapshot.LaneLoad>> getLanes() {
        return Http.json(new Page<>(backend.view.controls().queue().lanes(), null));
    }
}
