package org.gridpanel.app.web.register.hindsight;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.following.WorkFollowing;
import org.gridpanel.platform.access.SignedIn;

/** The finished jobs that wait for the register that the address names. */
@Named
@ViewScoped
public class WaitingWorkPanel implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private WorkFollowing following;

  private List<WorkFollowing.Waiting> all = List.of();
  private String registerId = "";

  @PostConstruct
  void open() {
    registerId = Request.text("id");
    all = following.waiting(signedIn.caller(), registerId);
  }

  public void takeAll() {
    take(all.stream().map(WorkFollowing.Waiting::job).toList());
  }

  public void takeOne(String job) {
    take(List.of(job));
  }

  public void leave(String job) {
    following.leave(signedIn.caller(), registerId, List.of(job));
    reload("The register stays as it is.");
  }

  private void take(List<String> jobs) {
    following.take(signedIn.caller(), registerId, jobs);
    reload("The register has followed the work.");
  }

  private void reload(String message) {
    Request.confirm(message);
    Request.redirect("/register/portfolio.xhtml?id=" + registerId);
  }

  public List<WorkFollowing.Waiting> getAll() {
    return all;
  }
}
