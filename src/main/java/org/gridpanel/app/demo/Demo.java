package org.gridpanel.app.demo;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import org.gridpanel.platform.task.PeriodicTask;

/** Gives a new demo its studies: two before it is ready, and the rest while people sign in. */
@Singleton
@Startup
public class Demo extends PeriodicTask {
  @Inject private DemoLoader loader;
  private volatile boolean loading;

  @PostConstruct
  void loadOnFirstStart() {
    if (Boolean.parseBoolean(System.getenv("GRIDPANEL_DEMO"))) {
      loader.begin();
      loading = true;
    }
  }

  @Override
  protected void sweep() {
    while (loading) {
      loading = loader.loadNext();
    }
  }
}
