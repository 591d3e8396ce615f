package dev.windlass.solver.internal.commitment.plant;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Any amount within a range in one period, at a convex piecewise-linear cost: every choice is a mix of its corners. */
public final class Offer implements Plant {
    /** The site of an offer that puts no energy into the network. */
    public static final int NOWHERE = -1;

    public enum Product {
        /** Units that are like wind. */
        FREE_ENERGY,
        /** The period's renewable output, with its cost and the reserve that it calls for. */
        RENEWABLES,
        /** On a network, one source's part of that output. */
        SOURCE,
        LINK_FLOW,
        UNSERVED_DEMAND,
        MISSING_RESERVE,
        OVERLOAD
    }

    public final Product product;
    public final int period;

    /** By rising amount. */
    public final List<Plan> corners;

    private final int site;

    /** @param price per MW, in the fleet's unit of cost */
    public Offer(Product product, int site, int period, double leastMw, double mostMw, double price) {
        this(
                product,
                site,
                period,
                DoubleStream.of(leastMw, mostMw),
                mw -> price * mw,
                mw -> product == Product.MISSING_RESERVE ? mw : 0);
    }

    /** The cost must be convex and the headroom concave, and both linear between the corners. */
    public Offer(
            Product product,
            int site,
            int period,
            DoubleStream cornersMw,
            DoubleUnaryOperator cost,
            DoubleUnaryOperator headroomMw) {
        this.product = product;
        this.site = site;
        this.period = period;
        corners = cornersMw
                .sorted()
                .distinct()
                .mapToObj(mw -> plan(period, mw, headroomMw.applyAsDouble(mw), cost.applyAsDouble(mw)))
                .toList();
    }

    public static Plan plan(int period, double mw, double headroomMw, double cost) {
        Plan plan = new Plan(period, 1);
        plan.mw[0] = mw;
        plan.headroomMw[0] = headroomMw;
        plan.cost = cost;
        return plan;
    }

    /** The corner of least net cost, when it earns this much per MW of amount and of headroom. */
    public Plan cheapest(double amountPrice, double reservePrice) {
        Plan cheapest = corners.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Plan corner : corners) {
            double net = corner.cost - amountPrice * corner.mw[0] - reservePrice * corner.headroomMw[0];
            if (net < least) {
                least = net;
                cheapest = corner;
            }
        }
        return cheapest;
    }

    public double leastMw() {
        return corners.get(0).mw[0];
    }

    public double mostMw() {
        return corners.get(corners.size() - 1).mw[0];
    }

    /** Whether it buys its way out of the period's demand or reserve. */
    public boolean isShortage() {
        return product == Product.UNSERVED_DEMAND || product == Product.MISSING_RESERVE;
    }

    @Override
    public int site() {
        return site;
    }

    @Override
    public Fixing ownFixing() {
        return Fixing.FREE;
    }

    @Override
    public double sizeMw() {
        return mostMw() - leastMw();
    }

    @Override
    public double costCeiling() {
        return Math.max(corners.get(0).cost, corners.get(corners.size() - 1).cost);
    }
}
