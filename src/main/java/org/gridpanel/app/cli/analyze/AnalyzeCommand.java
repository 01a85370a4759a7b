package org.gridpanel.app.cli.analyze;

import picocli.CommandLine.Command;

/** Groups the commands that run a method on files. */
@Command(
    name = "analyze",
    description = "Analyse CSV, TSV, xlsx or xls files without a server.",
    synopsisSubcommandLabel = "METHOD",
    subcommands = {
      RankingCommand.class,
      RpnCommand.class,
      FmeaCommand.class,
      ConsensusCommand.class,
      DiagramCommand.class,
      TreeCommand.class,
      LinesCommand.class,
      CalibrationCommand.class,
      LifetimesCommand.class,
      NetworkCommand.class,
      ReplacementCommand.class,
      HealthCommand.class,
      PlanCommand.class,
      ScoresCommand.class
    })
public final class AnalyzeCommand {}
