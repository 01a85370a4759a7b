package org.gridpanel.assets.work.handover;

import java.util.Locale;

/** The columns of an export, with their usual names in Maximo and in SAP. */
public enum WorkColumn {
  JOB("GridPanel’s job id", "EXTERNALREFID", "ZZGRIDPANEL"),
  WORK_ORDER("Work order", "WONUM", "AUFNR"),
  ASSET("Asset", "ASSETNUM", "EQUNR"),
  STATION("Station", "LOCATION", "TPLNR"),
  DESCRIPTION("Description", "DESCRIPTION", "KTEXT"),
  OWNER("Owner", "SUPERVISOR", "VAPLZ"),
  DUE("Due", "TARGCOMPDATE", "GLTRP"),
  STATE("State", "STATUS", "STTXT"),
  ESTIMATE("Estimate", "ESTTOTALCOST", "USER4"),
  CURRENCY("Currency", "CURRENCYCODE", "WAERS"),
  DONE_ON("Done on", "ACTFINISH", "GETRI"),
  ACTUAL_COST("Actual cost", "ACTTOTALCOST", "GKSTI"),
  NEW_TAG("Successor’s tag", "NEWASSETNUM", "EQUNR_NEW"),
  REASON("Reason", "NP_STATUSMEMO", "REASON"),
  STUDY("Decided in", "JUSTIFICATION", "STUDY");

  private final String label;
  private final String maximo;
  private final String sap;

  WorkColumn(String label, String maximo, String sap) {
    this.label = label;
    this.maximo = maximo;
    this.sap = sap;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  String headerIn(WorkSystem system) {
    return switch (system) {
      case PLAIN -> key();
      case MAXIMO -> maximo;
      case SAP -> sap;
    };
  }
}
