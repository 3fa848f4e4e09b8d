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
 && mkdir /release \
 && tar -xzf target/bricard-*.tar.gz --strip-components=1 -C /release

FROM eclipse-temurin:17-jre
RUN useradd --system --create-home --uid 10001 bricard && install -d -m 700 -o bricard /data
COPY --from=build /release /opt/bricard
USER 10001
VOLUME /data
EXPOSE 7411
ENV BRICARD_HOST=0.0.0.0 BRICARD_DATA=/data BRICARD_JAVA_OPTS=-XX:MaxRAMPercentage=70
ENTRYPOINT ["/opt/bricard/bin/bricard", "serve"]
