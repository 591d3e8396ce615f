# The jar holds the database binaries and the HiGHS library of the platform that builds it, so this stage runs on the target platform.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml openapi.yaml ./
COPY db db
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package
RUN java -Djarmode=tools -jar target/windlass.jar extract --layers --destination layers

# Ubuntu and not Alpine: the embedded PostgreSQL and HiGHS need glibc.
FROM eclipse-temurin:17-jre-noble
RUN groupadd --gid 10001 windlass \
    && useradd --uid 10001 --gid windlass --no-create-home --home-dir /var/lib/windlass --shell /usr/sbin/nologin windlass \
    && install --directory --owner windlass --group windlass --mode 700 /var/lib/windlass
WORKDIR /app
# What changes least comes first, so that a release reuses the layer of libraries.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 \
    SERVER_PORT=8080 \
    WINDLASS_DATA_DIR=/var/lib/windlass \
    LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
EXPOSE 8080
# Bash can speak to a socket by itself, which spares the image an HTTP client.
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && read -r _ status _ <&3 && [ \"$status\" = 200 ]"]
# Half of the memory is the heap. Most of the rest is for the engine, which runs in child processes.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-jar", "windlass.jar"]
