package basilisk.authoring;

import basilisk.book.Refusal;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.value.Codes;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Starts a jurisdiction's pack, which holds nothing until it differs from its parent. */
public final class NewPack {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,39}");

    private NewPack() {}

    public static RuleFiles add(RuleFiles files, String name, String parent, @Nullable String title) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(
                    null,
                    "name",
                    Codes.quote(name)
                            + " cannot be a pack's name. Use up to 40 small letters, digits and hyphens, as in spain-2027.");
        }
        if (files.packs().contains(name)) {
            throw new Refusal(null, "name", "There is a pack " + name + " already. Choose another name.");
        }
        if (title != null && title.length() > 200) {
            throw new Refusal(null, "title", "It is too long. Use up to 200 characters.");
        }
        String manifest = "name: " + quoted(name) + "\ntitle: " + quoted(Objects.toString(title, name)) + "\nextends: "
                + quoted(files.source(parent).name()) + "\n";
        return files.with(Map.of(name + "/" + PackSource.MANIFEST, manifest.getBytes(StandardCharsets.UTF_8)));
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("[\\p{C}\\u2028\\u2029]", " ").replace("'", "''") + "'";
    }
}
