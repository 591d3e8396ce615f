package dev.windlass.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.windlass.testing.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** What an operator reads when the embedded database cannot start. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX permissions")
class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void anotherProgramsFilesAreLeftAsTheyAre() throws IOException {
        Path password = Files.writeString(folder.resolve("password"), "theirs");
        refuses(0, "a file named password, but no database");
        assertThat(password).hasContent("theirs");

        Path theirs = Files.createDirectory(folder.resolve("postgres"));
        Files.writeString(theirs.resolve("PG_VERSION"), "15\n");
        Path lock = Files.writeString(theirs.resolve("postmaster.pid"), "1\n");
        refuses(0, "no database of PostgreSQL 17");
        assertThat(lock).exists();
    }

    @Test
    void eachFaultOfAFolderThatOnceWorkedIsNamedOrMended() throws IOException {
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            refuses(busy.getLocalPort(), "WINDLASS_DATABASE_PORT is " + busy.getLocalPort());
        }

        Path program = ServerBinaries.home(folder).resolve("bin/pg_ctl");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rw-------"));
        refuses(0, "noexec");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));

        Files.setPosixFilePermissions(folder.resolve("postgres"), PosixFilePermissions.fromString("rwxrwxr-x"));
        new EmbeddedDatabase(folder, 0).close();

        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(folder.resolve("postgres"), "unix:uid", 12345);
            refuses(0, "belongs to the user 12345");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDisk() throws IOException {
        String disk = Files.createDirectory(folder.resolve("disk")).toString();
        // The mount is private to the process, and ends with it.
        List<String> mounted = List.of(
                "unshare",
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount -t tmpfs -o size=2m tmpfs \"$0\" && exec \"$@\"",
                disk);
        assumeTrue(Programs.run(new ProcessBuilder(mounted), folder).status() == 0, "This user may not mount a disk");

        assertThat(failureOfStart(mounted, disk)).contains("is full", "0 MB free");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatTheLocaleCannotSpell() {
        // The shell adds an Ö, which this JVM's own locale may lack too.
        List<String> inAscii = List.of("sh", "-c", "LC_ALL=C exec \"$@$(printf '\\303\\226')\"", "sh");

        assertThat(failureOfStart(inAscii, folder + "/")).contains("characters that this process's locale");
    }

    static final class Start {
        private Start() {}

        public static void main(String[] args) throws IOException {
            new EmbeddedDatabase(DataFolder.named(args[0]), 0).close();
        }
    }

    private String failureOfStart(List<String> wrapper, String dataFolder) {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Programs.ofTheJdk("java"),
                "-cp",
                System.getProperty("java.class.path"),
                Start.class.getName(),
                dataFolder));
        return Programs.run(new ProcessBuilder(command), folder).errors();
    }

    private void refuses(int port, String cause) {
        assertThatThrownBy(() -> new EmbeddedDatabase(folder, port).close())
                .isInstanceOf(FailureAnalyzedException.class)
                .hasMessageContaining(cause);
    }
}
