package org.gridpanel.assets.classes;

import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What someone who saves a change has seen and agreed to.
 *
 * @param basis the hash of the basis that they saw; null where any will do
 * @param mayLose how many of the assets' readings may go
 */
public record Consent(@Nullable String basis, int mayLose, String reason) {
  public Consent {
    reason = Text.paragraph("The reason", reason);
  }

  void require(String presentBasis) {
    if (basis != null && !basis.equals(presentBasis)) {
      throw Refusal.conflict(
          "Nothing was saved, since the classes or settings were changed elsewhere"
              + " in the meantime. Review your change again.");
    }
  }

  void require(List<Loss> losses) {
    if (Loss.total(losses) > mayLose) {
      throw Refusal.conflict(
          "Nothing was saved, since assets would lose readings. Confirm that they" + " may go.",
          losses.stream()
              .map(
                  loss ->
                      new Problem(
                          loss.reading().inWords(), loss.inWords() + " Confirm that first."))
              .toList());
    }
  }
}
