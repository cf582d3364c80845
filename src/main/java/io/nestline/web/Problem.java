package io.nestline.web;

import io.nestline.message.error.ErrorMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.PipelineException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.security.AuthenticationException;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A request that cannot be met. It is answered as {@code application/problem+json} (RFC 9457). */
final class Problem extends RuntimeException {
    /** The answer's body. */
    record Body(
            String title,
            int status,
            String detail,
            @Nullable List<ErrorMessage> errors) {}

    static final String TYPE = "application/problem+json";

    private static final long serialVersionUID = 1;
    private static final Logger LOG = Logger.getLogger(Problem.class);

    private final transient Body body;

    Problem(int status, String detail) {
        this(status, detail, null);
    }

    Problem(int status, String detail, @Nullable List<ErrorMessage> errors) {
        super(detail, null, false, false);
        body = new Body(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, errors);
    }

    /** Answers a request that fails before it reaches a resource. */
    static void answerFailure(RoutingContext request) {
        // A failed login is Quarkus's to answer, with its challenge or a redirect to the provider.
        if (request.failure() instanceof AuthenticationException || request.failure() instanceof SecurityException) {
            request.next();
        } else {
            of(request.failure(), request.statusCode()).answer(request);
        }
    }

    static Problem of(@Nullable Throwable failure, int status) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof InvalidOrderException refusal) {
            return new Problem(400, "The order cannot be taken as it is. Nothing was sent.", refusal.errors());
        }
        if (failure instanceof PipelineException || failure instanceof KafkaException) {
            return new Problem(503, failure.getMessage() + " Try again; an order that is sent twice is cut once.");
        }
        if (status == 404 || status == 405) {
            return new Problem(404, "There is no such route. /q/openapi lists them.");
        }
        if (status == 413) {
            return new Problem(413, "The body is over the limit, which for an order is 16 MiB. Split the order.");
        }
        if (status >= 400 && status < 500) {
            return new Problem(status, "The request is not one that this server takes. /q/openapi describes those.");
        }
        LOG.error("A request failed.", failure);
        return new Problem(500, "Nestline failed on this request. Its log says why.");
    }

    void answer(RoutingContext request) {
        if (!request.response().headWritten() && !request.response().closed()) {
            var unused = request.response()
                    .setStatusCode(body.status)
                    .putHeader("Content-Type", TYPE)
                    .end(Buffer.buffer(MessageJson.write(body)));
        }
    }

    Response response() {
        return Response.status(body.status).entity(body).type(TYPE).build();
    }
}
