package org.gridsieve.scheduling.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.solver.Result;

/**
 * Branch and price on the core (Barnhart and others 1998, Operations Research 46(3)), lowest bound first. Each node's bound is
 * worked out from its duals, over all units and columns, so the least of them holds for the whole day.
 */
final class Tree {
    private static final int CANDIDATES = 3;
    private static final int NODES_BETWEEN_DIVES = 10;

    private record Pin(int unit, int step, boolean on) {}

    private record Node(List<Pin> pins, double bound, double estimate) {}

    private final Search search;
    private final Problem problem;
    private final Core core;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingDouble(Node::estimate));
    /** The least bound of the nodes that are done with. */
    private double closed = Double.POSITIVE_INFINITY;

    private int nodes;
    private int nextDive = NODES_BETWEEN_DIVES;

    Tree(Search search, Core core, double rootBound) {
        this.search = search;
        this.core = core;
        problem = search.problem();
        open.add(new Node(List.of(), rootBound, rootBound));
    }

    /** Works on one node, and returns whether there are more. */
    boolean advance() {
        Node node = open.remove();
        core.setScope(scope(node.pins()));
        double needed = search.incumbent().boundNeeded();
        Optional<Core.Solution> solved = node.bound() >= needed
                ? Optional.empty()
                : core.converge(search.incumbent().gap() / 50, needed, false);
        double bound = Math.max(
                node.bound(), solved.map(solution -> solution.pricing().bound()).orElse(node.bound()));
        if (solved.isEmpty()
                || bound >= needed
                || !branch(node, bound, solved.get().optimum())) {
            closed = Math.min(closed, bound);
        }
        search.incumbent().raiseBound(open.stream().mapToDouble(Node::bound).reduce(closed, Math::min));

        return !open.isEmpty();
    }

    /** Splits a node at the status whose two sides raise the LP most, and returns false if all its statuses are whole. */
    private boolean branch(Node node, double bound, Result optimum) {
        FractionalStatuses fractional = FractionalStatuses.at(problem, core.model(), optimum);
        if (fractional.units().isEmpty()) {
            Dispatcher.offer(search, core.model(), optimum);
            return false;
        }
        if (++nodes == nextDive) {
            nextDive += NODES_BETWEEN_DIVES + nodes / 2;
            Dive.from(search, core, optimum);
        }
        List<Node> best = List.of();
        double bestScore = -1;
        double least = 1e-8 * (1 + Math.abs(optimum.objective()));
        for (int unit : fractional
                .units()
                .subList(0, Math.min(CANDIDATES, fractional.units().size()))) {
            int step = mostDoubtful(fractional.statuses().get(unit));
            List<Node> children = Stream.of(false, true)
                    .map(on -> child(node, bound, new Pin(unit, step, on)))
                    .toList();
            double score = children.stream()
                    .mapToDouble(child -> Math.max(
                            least, Math.min(child.estimate(), search.incumbent().boundNeeded()) - optimum.objective()))
                    .reduce(1, (a, b) -> a * b);
            if (score > bestScore) {
                best = children;
                bestScore = score;
            }
        }
        open.addAll(best);
        return true;
    }

    private Node child(Node parent, double bound, Pin pin) {
        Domain before = core.scope().get(pin.unit());
        core.setScope(pin.unit(), before.pinning(pin.step(), pin.on()));
        double estimate = core.probe().map(Result::objective).orElse(Double.POSITIVE_INFINITY);
        core.setScope(pin.unit(), before);
        return new Node(Stream.concat(parent.pins().stream(), Stream.of(pin)).toList(), bound, estimate);
    }

    /** Of equally doubtful steps the middle one is taken, since pinning it says most about its neighbours. */
    private static int mostDoubtful(double[] statuses) {
        double most = Arrays.stream(statuses).map(FractionalStatuses::of).max().orElseThrow();
        int[] steps = IntStream.range(0, statuses.length)
                .filter(step -> FractionalStatuses.of(statuses[step]) >= 0.9 * most)
                .toArray();
        return steps[steps.length / 2];
    }

    private List<Domain> scope(List<Pin> pins) {
        List<Domain> scope = new ArrayList<>(problem.allowed());
        pins.forEach(pin -> scope.set(pin.unit(), scope.get(pin.unit()).pinning(pin.step(), pin.on())));
        return scope;
    }
}
