package io.nestline.web;

import io.nestline.message.error.InvalidOrderException;
import io.nestline.methods.Strategies;
import io.nestline.reading.OrderDraft;
import io.nestline.settings.LocalSettings;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;

/** Helps to put an order together. */
@Path(Http.API)
public final class DraftResource {
    /** What an order may name. */
    public record Choices(List<String> machines, List<String> strategies) {}

    @POST
    @Path("drafts")
    @Operation(summary = "Reads drawings and cut lists, or one order with its drawings. Nothing is stored or sent.")
    @RequestBody(
            required = true,
            content = @Content(mediaType = Http.JSON, schema = @Schema(ref = Http.API + "/schemas/draft.schema.json")))
    @APIResponse(
            responseCode = "200",
            description = "The start of an order, and what each entry of its parts was read as.",
            content =
                    @Content(
                            mediaType = Http.JSON,
                            schema = @Schema(ref = Http.API + "/schemas/draft.schema.json#/$defs/answer")))
    public Response readFiles(RoutingContext request) {
        try {
            return Response.ok(Uploads.read(request, OrderDraft::of), Http.JSON).build();
        } catch (InvalidOrderException refusal) {
            throw new Problem(400, "These files cannot be read as they are.", refusal.errors());
        }
    }

    @GET
    @Path("choices")
    @Operation(summary = "The G-code profiles and strategies that an order may name.")
    public RestResponse<Choices> getChoices() {
        return Http.json(new Choices(LocalSettings.machines().names(), Strategies.names()));
    }

    @GET
    @Path("schemas/{name}")
    @Operation(summary = "A message's JSON Schema, such as order.schema.json, or the AsyncAPI document.")
    public Response getSchema(@PathParam("name") String name) throws IOException {
        return AssetResource.file("schemas", name);
    }
}
