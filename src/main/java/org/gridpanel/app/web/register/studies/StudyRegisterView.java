package org.gridpanel.app.web.register.studies;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.assets.studies.AssetMatches;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;

/** For a study's overview: its register, or those that the viewer could link it to. */
@Named
@ViewScoped
public class StudyRegisterView implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A register's title, and the page to go to. */
  public record Way(String title, String address) implements Serializable {}

  @Inject private SignedIn signedIn;
  @Inject private Studies studies;
  @Inject private Registers registers;
  @Inject private RegisterStudies registerStudies;

  private boolean tied;
  private List<Way> ways = List.of();

  @PostConstruct
  void load() {
    Caller caller = signedIn.caller();
    StudyView study = studies.get(caller, Request.text("id"));
    Optional<String> own = registerStudies.registerOf(caller, study.id());
    boolean matching = AssetMatches.canMatch(study.method());
    boolean mayLink = matching && study.role() == Role.COORDINATOR;
    String page =
        matching
            ? "/register/study-links.xhtml?study=" + study.id() + "&id="
            : "/register/studies.xhtml?id=";
    tied = own.isPresent();
    ways =
        registers.names(caller).stream()
            .filter(
                each ->
                    own.map(each.id()::equals).orElse(mayLink && each.role() == Role.COORDINATOR))
            .map(each -> new Way(each.title(), page + each.id()))
            .toList();
  }

  public boolean isTied() {
    return tied;
  }

  public List<Way> getWays() {
    return ways;
  }
}
