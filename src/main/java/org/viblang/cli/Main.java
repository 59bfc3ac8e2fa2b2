package org.viblang.cli;

/** Starts vib. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        if (!VectorModule.load()) {
            System.exit(VectorModule.relaunch(args));
        } else if (Boolean.getBoolean("vib.rehearse")) {
            Rehearsal.run(Terminal.standard());
            System.exit(0);
        } else {
            System.exit(Vib.execute(args, Terminal.standard()));
        }
    }
}
