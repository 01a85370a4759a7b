package org.gridpanel.harness;

import org.jboss.arquillian.container.spi.ContainerRegistry;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Makes the shared installation's WildFly the container of Arquillian. */
public final class InstallationContainer implements LoadableExtension {
  @Override
  public void register(ExtensionBuilder builder) {
    builder.observer(InstallationContainer.class);
  }

  public void connect(@Observes ContainerRegistry registry) {
    String port = Integer.toString(Installation.get().ports().management());
    registry
        .getContainers()
        .forEach(each -> each.getContainerConfiguration().overrideProperty("managementPort", port));
  }
}
