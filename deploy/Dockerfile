# One service's image. From the project's root:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=results-api -t phaselock/results-api:0.1.0 .

# This stage is the same for all three services, so it is built once.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -q -Dquick -DskipTests -pl detection-service,modeling-service,results-api -am package

FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --no-create-home --home-dir /tmp phaselock \
 && install -d -o phaselock -g phaselock /run/phaselock
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/${SERVICE}-*-exec.jar /opt/phaselock/service.jar
USER 10001:10001
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/phaselock/service.jar"]
