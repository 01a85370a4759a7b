package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.app.web.model.Option;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.home.Catalogue;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Leads from a question to a method, and starts a study of it, empty or from a template. */
@Named
@ViewScoped
public class NewStudyPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private AccessControl gate;
  @Inject private Studies studies;

  @Inject private Catalogue catalogue;

  private List<Option> sources = List.of();
  private final SettingsForm form = new SettingsForm();
  private String method = Methods.all().get(0).key();
  private @Nullable StartingQuestion question;
  private String template = "";
  private String created = "";

  public void open() {
    gate.requireCreator(signedIn.caller(), Study.KIND);
    for (StartingQuestion each : getQuestions()) {
      if (each.getKey().equals(Request.text("question"))) {
        question = each;
        method = each.getSituations().get(0).value();
      }
    }
    sources =
        catalogue.find(signedIn.caller(), "").stream()
            .filter(each -> each.kind() == Catalogue.Kind.REGISTER && !each.archived())
            .filter(each -> each.role() == Role.COORDINATOR)
            .map(each -> new Option(each.id(), each.title(), ""))
            .toList();
  }

  /** Whether the chosen kind starts from a register's assets, and not from here. */
  public boolean isOfRegister() {
    return Methods.byKey(method) instanceof JudgesAssets;
  }

  /** The registers that the viewer coordinates. */
  public List<Option> getSources() {
    return sources;
  }

  /** A second click leads to the study that the first one made. */
  public void create() {
    if (created.isEmpty()) {
      Model<?> model =
          template.isEmpty() ? Model.empty(method) : Model.fromTemplate(method, template);
      created = studies.create(signedIn.caller(), form.settings(), model).id();
    }
    Request.redirect("/study/model.xhtml?id=" + created);
  }

  public void forgetTemplate() {
    template = "";
  }

  public List<StartingQuestion> getQuestions() {
    return List.of(StartingQuestion.values());
  }

  /** Null until one is chosen. */
  public @Nullable StartingQuestion getQuestion() {
    return question;
  }

  /** None where the method has no templates, since there is then nothing to choose. */
  public List<Option> getStarts() {
    List<Option> starts = new ArrayList<>(Option.templatesOf(Methods.byKey(method)));
    if (!starts.isEmpty()) {
      starts.add(0, new Option("", "An empty model", "Build it, or import it from a file."));
    }
    return starts;
  }

  public SettingsForm getForm() {
    return form;
  }

  public String getMethod() {
    return method;
  }

  public void setMethod(String method) {
    this.method = method;
  }

  public String getTemplate() {
    return template;
  }

  public void setTemplate(@Nullable String template) {
    this.template = Objects.requireNonNullElse(template, "");
  }
}
