package org.gridsieve.internal.shared.ucjl;

import java.util.List;

/**
 * What a file holds, and what its reader has to say of it.
 *
 * @param <T> the kind of content
 * @param content what was read
 * @param notes what may be worth knowing
 * @param warnings what could change the answer
 */
public record Reading<T>(T content, List<String> notes, List<String> warnings) {}
