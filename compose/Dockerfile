# Build from the top of the project: docker build -f compose/Dockerfile -t linepack .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -DskipTests package

FROM eclipse-temurin:17-jre
# The health checks use curl.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --home-dir /work linepack
COPY --from=build /source/app/target/linepack.jar /opt/linepack/linepack.jar
COPY --from=build /source/app/target/lib /opt/linepack/lib
COPY --from=build /source/app/src/dist/bin/linepack /opt/linepack/bin/linepack
COPY --from=build /source/examples /work/examples
USER linepack
WORKDIR /work
ENTRYPOINT ["/opt/linepack/bin/linepack"]
