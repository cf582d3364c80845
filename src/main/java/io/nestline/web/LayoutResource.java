package io.nestline.web;

import io.nestline.job.files.SafeFileName;
import io.nestline.message.CommandMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.output.Output;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;

/** Serves layouts and their files. */
@Path(Http.API + "/layouts")
public final class LayoutResource {
    private final Backend backend;

    LayoutResource(Backend backend) {
        this.backend = backend;
    }

    @GET
    @Path("{layoutId}.{format}")
    @Operation(summary = "A layout as a file, whether or not its order asked for that output.")
    @APIResponse(
            responseCode = "200",
            description = "The file, or the layout's message.",
            content = @Content(mediaType = Http.JSON, schema = @Schema(ref = Http.API + "/schemas/layout.schema.json")))
    @APIResponse(
            responseCode = "422",
            description =
                    "The machine has no profile or no cutting data, its kerf exceeds the spacing, or the program failed verification.")
    public Response getLayout(@PathParam("layoutId") String start, @PathParam("format") String end) {
        // Ids and formats may both hold dots, so the route cannot tell where one ends.
        String file = start + "." + end;
        if (file.endsWith(".json")) {
            return Response.ok(backend.layout(file.substring(0, file.lastIndexOf('.'))), Http.JSON)
                    .build();
        }
        Output output = Output.ofFile(file)
                .orElseThrow(() -> new Problem(
                        404,
                        "Ask for a layout by its id and one of ." + String.join(", .", ApiDocument.formats())
                                + " and .json."));
        String id = file.substring(0, file.length() - output.extension().length());
        StreamingOutput content = backend.file(id, output)::writeTo;
        return Response.ok(content)
                .header("Content-Type", output.mediaType())
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + SafeFileName.of(id) + output.extension() + "\"")
                .build();
    }

    @POST
    @Path("{layoutId}/cut")
    @Operation(summary = "Says that a layout has been cut. Send {} as the body.")
    @APIResponse(
            responseCode = "202",
            description = Commands.ACCEPTED,
            content = @Content(mediaType = Http.JSON, schema = @Schema(ref = Http.API + "/schemas/reply.schema.json")))
    @APIResponse(responseCode = "409", description = "The layout is withdrawn.")
    public RestResponse<ReplyMessage> markCut(@PathParam("layoutId") String layoutId) throws InterruptedException {
        var unused = backend.layoutPlace(layoutId);
        return Commands.send(backend, CommandMessage.Kind.CUT, layoutId);
    }
}
