package org.gridpanel.app.health;

import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.gridpanel.platform.access.SignInServer;
import org.gridpanel.platform.database.DatabaseProbe;

/** This node's figures for Prometheus. No label comes from a request, so none can leak. */
@ApplicationScoped
class Metrics {
  private static final double NANOS_PER_SECOND = 1e9;

  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Histogram requests =
      Histogram.builder()
          .name("gridpanel_request_seconds")
          .help("How long requests took, by their kind and the class of their status.")
          .labelNames("kind", "status")
          .classicOnly()
          .withoutExemplars()
          .register(registry);

  @Inject private DatabaseProbe database;

  @PostConstruct
  void register() {
    gauge("database_up", "1 if the database answers.", () -> database.answers() ? 1 : 0);
    gauge("disk_full", "1 if a disk is full.", () -> database.hasRoom() ? 0 : 1);
    gauge("sign_in_up", "1 if Keycloak answers.", () -> SignInServer.answers() ? 1 : 0);
    rows("studies", "All studies.", "study");
    rows("rounds_open", "Rounds that are open.", "study_round where state = 'OPEN'");
    rows("jobs_running", "Analyses that run or wait.", "analysis_job where state = 'RUNNING'");
    rows("mail_waiting", "Mails not yet sent.", "outbox where state in ('WAITING', 'SENDING')");
    JvmMemoryMetrics.builder().register(registry);
    JvmGarbageCollectorMetrics.builder().register(registry);
    JvmThreadsMetrics.builder().register(registry);
    ProcessMetrics.builder().register(registry);
  }

  void record(String kind, int status, long nanos) {
    requests.labelValues(kind, status / 100 + "xx").observe(nanos / NANOS_PER_SECOND);
  }

  void writeTo(HttpServletResponse response) throws IOException {
    response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
    PrometheusTextFormatWriter.create().write(response.getOutputStream(), registry.scrape());
  }

  private void rows(String name, String help, String rows) {
    gauge(name, help, () -> database.count(rows));
  }

  private void gauge(String name, String help, DoubleSupplier value) {
    GaugeWithCallback.builder()
        .name("gridpanel_" + name)
        .help(help)
        .callback(callback -> callback.call(value.getAsDouble()))
        .register(registry);
  }
}
