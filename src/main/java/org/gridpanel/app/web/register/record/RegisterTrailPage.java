package org.gridpanel.app.web.register.record;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Stream;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.trail.TrailView;
import org.gridpanel.assets.archive.RegisterArchive;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.assets.archive.RegisterTrail;
import org.gridpanel.assets.work.handover.RegisterTokens;
import org.gridpanel.assets.work.handover.TokenView;
import org.gridpanel.record.bundle.Verification;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.register.RegisterHistory;
import org.jspecify.annotations.Nullable;

/**
 * A register's trail in plain sentences, and the check of it. Nothing here changes the register.
 */
@Named
@ViewScoped
public class RegisterTrailPage extends RegisterPage {
  private static final long serialVersionUID = 1L;

  @Inject private RegisterTrail trail;
  @Inject private RegisterMembers members;
  @Inject private RegisterArchive archive;
  @Inject private RegisterTokens tokens;
  private @Nullable TrailView view;
  private @Nullable Verification verification;

  @Override
  protected void load() {
    view =
        TrailView.ofRequest(
            RegisterHistory.ACTIONS,
            (filter, paging) -> trail.read(caller(), getId(), filter, paging),
            members.list(caller(), getId()),
            Stream.concat(
                    Stream.of(ChainEntry.SYSTEM),
                    tokens.list(caller(), getId()).stream().map(TokenView::pseudonym))
                .toList(),
            trail.signatures(caller(), getId()));
  }

  public void verify() {
    verification = archive.verify(caller(), getId());
  }

  public void download() {
    Request.send(archive.export(caller(), getId()));
  }

  public TrailView getView() {
    return requireNonNull(view);
  }

  public @Nullable Verification getVerification() {
    return verification;
  }
}
