package dev.windlass.model;

/** What a unit costs per hour when it is called to cover a renewable shortfall. */
public record ReserveCost(
        @WhenAbsent("0") double constant, @WhenAbsent("0") double linear) {}
