package org.gridsieve.internal.shared.ucjl;

import java.util.List;

/**
 * What a file holds, with what is to be said of it.
 *
 * @param content what was read
 * @param notes what may be worth knowing
 * @param warnings what may make a result untrue
 * @param scenario whether the file calls itself a scenario
 */
public record Reading<T>(T content, List<String> notes, List<String> warnings, boolean scenario) {}
