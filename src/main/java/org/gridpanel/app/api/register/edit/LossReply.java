package org.gridpanel.app.api.register.edit;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.classes.Loss;

@Schema(name = "LostReading", description = "A reading that a change takes from so many assets.")
record LossReply(
    String assetClass,
    String input,
    @Schema(description = "Empty where the input goes, and for measured numbers.") String reading,
    int assets) {
  static LossReply of(Loss loss) {
    return new LossReply(
        loss.reading().assetClass(),
        loss.reading().input(),
        loss.reading().reading(),
        loss.assets());
  }
}
