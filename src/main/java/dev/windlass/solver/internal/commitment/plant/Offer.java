package dev.windlass.solver.internal.commitment.plant;

import java.util.List;

/**
 * Any amount within a range, in one period and at one price. It needs no planner: every choice is a mix of its two ends.
 *
 * @param price per MW, in the fleet's unit of cost
 */
public record Offer(Product product, int site, int period, double leastMw, double mostMw, double price)
        implements Plant {

    /** The site of an offer that puts no energy into the network. */
    public static final int NOWHERE = -1;

    public enum Product {
        /** Renewables, and units that are like them. */
        ENERGY,
        LINK_FLOW,
        UNSERVED_DEMAND,
        MISSING_RESERVE,
        OVERLOAD
    }

    public List<Plan> ends() {
        return leastMw < mostMw ? List.of(plan(leastMw), plan(mostMw)) : List.of(plan(leastMw));
    }

    /** Whether it buys its way out of the period's demand or reserve. */
    public boolean isShortage() {
        return product == Product.UNSERVED_DEMAND || product == Product.MISSING_RESERVE;
    }

    private Plan plan(double mw) {
        Plan plan = new Plan(period, 1);
        (product == Product.MISSING_RESERVE ? plan.headroomMw : plan.mw)[0] = mw;
        plan.cost = price * mw;
        return plan;
    }

    @Override
    public Fixing ownFixing() {
        return Fixing.FREE;
    }

    @Override
    public double sizeMw() {
        return mostMw - leastMw;
    }

    @Override
    public double costCeiling() {
        return Math.max(price * leastMw, price * mostMw);
    }
}
