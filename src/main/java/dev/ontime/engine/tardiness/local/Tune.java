package dev.ontime.engine.tardiness.local;

public final class Tune {
    public static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    static final int PARTNER = (int) d("partner", 70),
            TAILS = (int) d("tails", 3),
            SWAP = (int) d("swap", 30),
            SINGLE = (int) d("single", 30),
            BATCH = (int) d("batch", 30),
            ANY = (int) d("any", 2),
            DUE = (int) d("due", 2);
    static final double RUN = d("run", 6),
            NEAR = d("near", 2),
            HEAT = d("heat", 0.7),
            COOL = d("cool", 0.02),
            HEATU = d("heatu", 0.12),
            COOLU = d("coolu", 0.1),
            MOST = d("most", 4000);
}
