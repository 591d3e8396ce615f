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
# One start on a throw-away database records the classes that every later start maps instead of loading them.
RUN java -Xshare:dump > /dev/null \
    && install --directory --owner windlass /tmp/training \
    && setpriv --reuid windlass --regid windlass --clear-groups \
        java -XX:ArchiveClassesAtExit=/tmp/training/windlass.jsa -Xlog:cds=error -Dspring.context.exit=onRefresh \
        -jar /app/windlass.jar --windlass.data-dir=/tmp/training/data \
    && timeout 60 sh -c 'while [ -e /tmp/training/data/postgres/postmaster.pid ]; do sleep 1; done' \
    && install --mode 444 /tmp/training/windlass.jsa . \
    && rm -rf /tmp/training /tmp/tomcat* /tmp/hsperfdata_*
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 \
    SERVER_PORT=8080 \
    WINDLASS_PROBE_PORT=8099 \
    WINDLASS_DATA_DIR=/var/lib/windlass \
    LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
EXPOSE 8080
# The probes' own port speaks plain HTTP, whatever SERVER_SSL_* and the context path are.
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$WINDLASS_PROBE_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && read -r _ status _ <&3 && [ \"$status\" = 200 ]"]
# Half of the memory is the heap. Most of the rest is for the engine, which runs in child processes.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:SharedArchiveFile=/app/windlass.jsa", "-Xlog:cds*=off", "-jar", "/app/windlass.jar"]
