package dev.windlass.solver.internal.commitment.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shared rows' prices as a plant sees them: what it earns and pays in each period. */
public final class Tariff {
    /** Earned per MW of output, by site and period. */
    public final double[][] energy;

    /** Earned per MW of headroom; not negative. */
    public final double[] reserve;

    /** Paid per unit of the emission rate under the hourly caps; not negative. */
    public final double[] emissionRate;

    /** Paid per unit emitted under the total cap; not negative. */
    public double emission;

    public final List<Premium> premiums = new ArrayList<>();

    /** In one period, a unit earns {@code price · amounts[kind · Status.COUNT + status]}, and nothing while off. */
    public static final class Premium {
        public final int period;
        public final double price;
        public final double[] amounts;

        public Premium(int period, double price, double[] amounts) {
            this.period = period;
            this.price = price;
            this.amounts = amounts;
        }

        public double earned(int kind, int status) {
            return price * amounts[kind * Status.COUNT + status];
        }
    }

    public Tariff(int sites, int periods) {
        energy = new double[sites][periods];
        reserve = new double[periods];
        emissionRate = new double[periods];
    }

    public void clear() {
        for (double[] atSite : energy) {
            Arrays.fill(atSite, 0);
        }
        Arrays.fill(reserve, 0);
        Arrays.fill(emissionRate, 0);
        emission = 0;
        premiums.clear();
    }

    /** @param shares of the price, by site. Sites beyond the tariff's own have no plant that plans */
    public void payForEnergy(int period, double price, double[] shares) {
        for (int site = 0; site < energy.length; site++) {
            energy[site][period] += price * shares[site];
        }
    }

    /** The cost of a unit's or a store's plan, less what it earns. */
    public double netCost(Plant plant, Plan plan) {
        double[] price = energy[plant.site()];
        double net = plan.cost + emission * plan.emission;
        for (int t = 0; t < price.length; t++) {
            net -= price[t] * plan.mw[t] + reserve[t] * plan.headroomMw[t];
        }
        for (int t = 0; t < plan.emissionRate.length; t++) {
            net += emissionRate[t] * plan.emissionRate[t];
        }
        for (Premium premium : premiums) {
            net -= premium.earned(plant.kind(), plan.status[premium.period]);
        }
        return net;
    }
}
