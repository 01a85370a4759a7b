package org.gridpanel.app.web.trail;

import jakarta.faces.context.FacesContext;
import jakarta.faces.context.Flash;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.panel.erasure.TextEraser;
import org.gridpanel.panel.erasure.TextMention;
import org.gridpanel.platform.access.SignedIn;

/** Finds texts and erases the chosen ones. No name enters an address, which logs would keep. */
public final class TextsForm implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String REVIEW = "mentions";
  private static final int MOST_SHOWN = 100;

  @SuppressWarnings("serial") // The container's proxy is serializable
  private final TextEraser texts;

  private final SignedIn signedIn;
  private final String scopeId;

  private final Map<String, Boolean> ticked = new HashMap<>();
  private List<TextMention> found = List.of();
  private boolean review;
  private boolean searched;
  private String words = "";
  private String reason = "";

  /** Has the page that is opened next start with these texts. */
  public static void review(List<TextMention> mentions) {
    flash().put(REVIEW, mentions.stream().map(TextMention::id).toArray(String[]::new));
  }

  public TextsForm(TextEraser texts, SignedIn signedIn, String scopeId) {
    this.texts = texts;
    this.signedIn = signedIn;
    this.scopeId = scopeId;
    if (flash().get(REVIEW) instanceof String[] ids) {
      found = texts.get(signedIn.caller(), scopeId, List.of(ids));
      review = true;
    }
  }

  public void find() {
    found = texts.find(signedIn.caller(), scopeId, words);
    ticked.clear();
    review = false;
    searched = true;
  }

  public void erase() {
    List<String> ids = found.stream().map(TextMention::id).toList();
    List<String> chosen = ids.stream().filter(id -> ticked.getOrDefault(id, false)).toList();
    int count = texts.erase(signedIn.caller(), scopeId, chosen, reason);
    found = texts.get(signedIn.caller(), scopeId, ids);
    ticked.clear();
    Request.confirm(count == 1 ? "Erased 1 text." : "Erased " + count + " texts.");
  }

  private static Flash flash() {
    return FacesContext.getCurrentInstance().getExternalContext().getFlash();
  }

  public List<TextMention> getShown() {
    return found.subList(0, Math.min(MOST_SHOWN, found.size()));
  }

  public int getCount() {
    return found.size();
  }

  public boolean isAnyErasable() {
    return getShown().stream().anyMatch(each -> each.obstacle().isEmpty());
  }

  public Map<String, Boolean> getTicked() {
    return ticked;
  }

  public boolean isReview() {
    return review;
  }

  public boolean isSearched() {
    return searched;
  }

  public String getWords() {
    return words;
  }

  public void setWords(String words) {
    this.words = words;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
