package org.gridsieve.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The backends on the class path and in plug-in jars.
 *
 * <pre>{@code
 * try (Solver solver = Solvers.load().named("highs").open()) {
 *     Result result = solver.solve(model);
 * }
 * }</pre>
 */
public final class Solvers {
    private static final String DEFAULT = "highs";
    private static final String CLASS_PATH = "the class path";

    private final Settings settings;
    private final Map<String, SolverFactory> factories = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();

    private Solvers(Settings settings) {
        this.settings = settings;
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader parent = context != null ? context : Solvers.class.getClassLoader();
        register(CLASS_PATH, parent, type -> true);
        Plugins.loaders(settings.get(Settings.PLUGINS).orElse(""), parent, problems::add)
                .forEach((jar, loader) ->
                        register(jar.toString(), loader, type -> loader.equals(type.getClassLoader())));
    }

    /** Finds the backends, with the settings of the environment. */
    public static Solvers load() {
        return load(Settings.fromEnvironment());
    }

    /** Finds the backends, the plug-ins that the settings name included. */
    public static Solvers load(Settings settings) {
        return new Solvers(settings);
    }

    /** Returns every backend in the order of their names, whether or not it is available. */
    public List<SolverFactory> all() {
        return List.copyOf(factories.values());
    }

    /** Returns a message for each plug-in that could not be loaded. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /**
     * Returns the backend that the setting {@code solver} names, or else HiGHS. It is never replaced by another.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public SolverFactory configured() {
        return named(settings.get(Settings.SOLVER).orElse(DEFAULT));
    }

    /**
     * Returns the backend of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none, listing those that exist
     */
    public SolverFactory named(String name) {
        SolverFactory factory = factories.get(name.toLowerCase(Locale.ROOT));
        if (factory == null) {
            String known = factories.isEmpty()
                    ? "no backend is on the class path"
                    : "the solvers are " + String.join(", ", factories.keySet());
            throw new IllegalArgumentException("unknown solver '" + name + "'; " + known);
        }
        return factory;
    }

    private void register(String origin, ClassLoader loader, Predicate<Class<?>> belongs) {
        Iterator<ServiceLoader.Provider<SolverProvider>> found =
                ServiceLoader.load(SolverProvider.class, loader).stream().iterator();
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!found.hasNext()) {
                    return;
                }
                ServiceLoader.Provider<SolverProvider> next = found.next();
                if (belongs.test(next.type())) {
                    SolverFactory factory = new SolverFactory(next.get(), settings);
                    if (factories.putIfAbsent(factory.name(), factory) != null) {
                        problems.add(origin + ": the name '" + factory.name() + "' is taken by another backend");
                    }
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                String failure = e + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
                // The iterator is not promised to move past an error, and a repeat shows that it did not.
                if (!failures.add(failure)) {
                    return;
                }
                // A plug-in's loader also sees the class path, whose faults are not the plug-in's.
                if (!problems.contains(CLASS_PATH + ": " + failure)) {
                    problems.add(origin + ": " + failure);
                }
            }
        }
    }
}
