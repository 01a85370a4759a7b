package org.gridpanel.app.web.register.studies;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.gridpanel.app.web.result.ResultLinks;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.studies.AssetInStudy;
import org.gridpanel.assets.studies.AssetStudies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.platform.access.SignedIn;

/** The section of an asset's page that tells what studies say about it. */
@Named
@ViewScoped
public class AssetStudiesView implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private SignedIn signedIn;
  @Inject private AssetStudies assetStudies;

  private List<AssetInStudy> studies = List.of();

  @PostConstruct
  void load() {
    studies =
        assetStudies.about(signedIn.caller(), Request.text("id"), Request.requiredNumber("asset"));
  }

  public ResultLinks result(AssetInStudy study, int number) {
    return new ResultLinks(study.studyId(), number);
  }

  public String amount(Money cost) {
    return CellFormat.amount(cost.amount(), cost.currency());
  }

  public List<AssetInStudy> getStudies() {
    return studies;
  }
}
