package io.nestline.web;

import io.nestline.output.Output;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the generated OpenAPI document what holds for every route: the login, and the form of errors. It also lists the outputs. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ApiDocument implements OASFilter {
    /** How routes name the outputs: by their extensions. */
    public static List<String> formats() {
        return Stream.of(Output.values())
                .map(output -> output.extension().substring(1))
                .toList();
    }

    @Override
    public Parameter filterParameter(Parameter parameter) {
        if ("format".equals(parameter.getName())) {
            Schema schema = parameter.getSchema();
            formats().forEach(schema::addEnumeration);
            if (parameter.getIn() == Parameter.In.PATH) {
                schema.addEnumeration("json");
            }
        }
        return parameter;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        if ("getLayout".equals(operation.getOperationId())) {
            Content files = operation.getResponses().getAPIResponse("200").getContent();
            for (Output output : Output.values()) {
                files.addMediaType(output.mediaType().replaceFirst(";.*", ""), OASFactory.createMediaType());
            }
        }
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse().description("What is wrong, and what to do about it."));
        operation.getResponses().getAPIResponses().forEach((status, response) -> {
            if (!status.startsWith("2")) {
                asProblem(response);
            }
        });
        return operation;
    }

    private static void asProblem(APIResponse response) {
        response.setContent(OASFactory.createContent()
                .addMediaType(
                        Problem.TYPE,
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().ref("Problem"))));
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Schema error = object("path", "message");
        document.getComponents()
                .addSchema(
                        "Problem",
                        object("title", "detail")
                                .addRequired("status")
                                .addProperty("status", of(Schema.SchemaType.INTEGER))
                                .addProperty(
                                        "errors", of(Schema.SchemaType.ARRAY).items(error)))
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("The setting nestline.web.token, or an OIDC access token."));
        document.addSecurityRequirement(OASFactory.createSecurityRequirement())
                .addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
    }

    private static Schema object(String... texts) {
        Schema object = of(Schema.SchemaType.OBJECT);
        Stream.of(texts).forEach(name -> object.addRequired(name).addProperty(name, of(Schema.SchemaType.STRING)));
        return object;
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
