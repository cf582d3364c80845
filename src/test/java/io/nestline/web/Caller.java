package io.nestline.web;

import static io.nestline.pipeline.Program.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.nestline.pipeline.Program;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** An HTTP client of a program that a test has started. Headers are given as name, value, name, value. */
record Caller(Program server) {
    static final ObjectMapper JSON = new ObjectMapper();

    HttpResponse<String> get(String path, String... headers) {
        return send(HttpRequest.newBuilder(server.address(path)), headers);
    }

    JsonNode json(String path) throws IOException {
        return JSON.readTree(get(path).body());
    }

    HttpResponse<String> post(String path, String body, String... headers) {
        return send(
                HttpRequest.newBuilder(server.address(path))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)),
                headers);
    }

    /** The body is JSON with apostrophes for quotation marks. */
    HttpResponse<String> call(String method, String path, String body, String... headers) {
        return send(
                HttpRequest.newBuilder(server.address(path))
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))),
                headers);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request, String... headers) {
        for (int at = 0; at < headers.length; at += 2) {
            request.setHeader(headers[at], headers[at + 1]);
        }
        // The server waits only some seconds for Kafka and for intake, and then says so. A command that is sent twice
        // acts once.
        return patiently()
                .until(
                        () -> Program.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()),
                        response ->
                                response.statusCode() != 503 && !response.body().contains("Intake has not replied"));
    }

    /** The status line of a request that Java's client would not send as it is. */
    String raw(String request, String... headers) throws IOException {
        try (var socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address("/").getPort())) {
            socket.setSoTimeout((int) Program.PATIENCE.toMillis());
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    static void assertProblem(HttpResponse<String> response, int status, String words) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(response.body()).contains(words);
    }
}
