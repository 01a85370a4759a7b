package org.gridpanel.web.setup;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.gridpanel.access.Gate;
import org.gridpanel.access.Permission;
import org.gridpanel.study.Studies;
import org.gridpanel.web.shell.Request;
import org.gridpanel.web.shell.StudyPage;

/** A study's title, question and safeguards. */
@Named
@ViewScoped
public class SettingsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  @Inject private Gate gate;
  @Inject private Studies changes;

  private final SettingsForm form = new SettingsForm();

  @Override
  protected void load() {
    gate.require(caller(), getId(), Permission.MANAGE);
    form.fill(getStudy().settings());
  }

  public void save() {
    changes.change(caller(), getId(), form.settings());
    Request.confirm("Saved the settings.");
    Request.redirect(link("overview"));
  }

  public SettingsForm getForm() {
    return form;
  }
}
