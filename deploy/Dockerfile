# From the root of a checkout:
#
#   docker build --file deploy/Dockerfile --tag bricard .
#   docker run --publish 7411:7411 --volume bricard:/data --volume "$PWD/secrets:/secrets:ro" bricard \
#     --tls-cert /secrets/chain.pem --tls-key /secrets/key.pem --tokens /secrets/tokens.txt
#
# Inside a container the daemon must listen beyond loopback, so it refuses to start without those, or --insecure.

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip -pl server -am package \
 && mkdir /jars \
 && cp server/target/bricard-server.jar $(tr : ' ' <server/target/classpath) /jars

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 bricard && install -d -m 700 -o bricard /data
COPY --from=build /jars /opt/bricard
USER 10001
VOLUME /data
EXPOSE 7411
ENV BRICARD_HOST=0.0.0.0 BRICARD_DATA=/data
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=70", "-cp", "/opt/bricard/*", \
            "dev.bricard.server.cli.Main", "serve"]
