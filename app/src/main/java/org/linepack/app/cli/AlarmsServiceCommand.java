package org.linepack.app.cli;

import picocli.CommandLine.Command;

/** {@code linepack service alarms}. */
@Command(name = "alarms", description = "Raise and clear the alarms, and send them on.")
final class AlarmsServiceCommand extends WorkerCommand {}
