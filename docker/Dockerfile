# Build the release first, then the image, both in the project's root:
#   mvn clean package -DskipTests && docker build -f docker/Dockerfile -t gridpanel .
FROM eclipse-temurin:17-jre AS release
ADD target/gridpanel-*.tar /release/
RUN mv /release/gridpanel-* /opt/gridpanel

FROM eclipse-temurin:17-jre
COPY --from=release /opt/gridpanel /opt/gridpanel
RUN useradd --uid 10001 --create-home --home-dir /var/lib/gridpanel gridpanel \
    && ln -s /opt/gridpanel/gridpanel /usr/local/bin/gridpanel
USER 10001
WORKDIR /var/lib/gridpanel
VOLUME /var/lib/gridpanel
ENV GRIDPANEL_MODE=production \
    GRIDPANEL_BIND=0.0.0.0 \
    GRIDPANEL_DATA=/var/lib/gridpanel/data \
    GRIDPANEL_CACHE=/var/lib/gridpanel/cache
EXPOSE 8080 9191
HEALTHCHECK --interval=30s --timeout=20s --start-period=5m CMD ["gridpanel", "status"]
ENTRYPOINT ["/opt/gridpanel/docker/entrypoint.sh"]
CMD ["up", "--foreground"]
