package org.gridsieve.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** Compiles plug-ins into jars, so that their classes are not on the tests' class path. */
record PluginJars(Path folder) {
    static final String SERVICE = "META-INF/services/" + SolverProvider.class.getName();

    void provider(String type, String name, String constructor) throws IOException {
        compile(type, """
                import org.gridsieve.solver.*;
                public class TYPE implements SolverProvider {
                    public TYPE() { BODY }
                    public String name() { return "NAME"; }
                    public String description() { return "TYPE"; }
                    public java.util.Set<Capability> capabilities() { return java.util.Set.of(); }
                    public String version(Settings settings) { throw new NoClassDefFoundError("Engine"); }
                    public Backend open(Settings settings) { return null; }
                }
                """.replace("TYPE", type).replace("NAME", name).replace("BODY", constructor));
        pack(type, Map.of(type + ".class", classFile(type), SERVICE, type.getBytes(StandardCharsets.UTF_8)));
    }

    void library(String type) throws IOException {
        compile(type, "public class " + type + " {}");
        pack(type, Map.of(type + ".class", classFile(type)));
    }

    void pack(String name, Map<String, byte[]> entries) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
    }

    private byte[] classFile(String type) throws IOException {
        return Files.readAllBytes(folder.resolve(type + ".class"));
    }

    private void compile(String type, String source) throws IOException {
        Path file = Files.writeString(folder.resolve(type + ".java"), source);
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
                .isZero();
    }
}
