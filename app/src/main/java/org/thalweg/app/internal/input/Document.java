package org.thalweg.app.internal.input;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;

/** A parsed TOML file. It never changes, so it can be read many times, under other values each time. */
public final class Document {
    private final Table root;
    private final Origin origin;

    Document(Table root, Origin origin) {
        this.root = root;
        this.origin = origin;
    }

    public Document without(List<String> tables) {
        return new Document(root.without(tables), origin);
    }

    /** Opens it for reading, with these values laid over it in their order. */
    public Section open(List<Assignment> assignments, Mistakes mistakes) {
        Table table = root;
        for (Assignment assignment : assignments) {
            try {
                table = assignment.over(table);
            } catch (BadInputException refusal) {
                mistakes.add(Origin.ofOverride(assignment.place(), List.of()), String.valueOf(refusal.getMessage()));
            }
        }
        return new Section(table, origin, mistakes);
    }

    /** If the path leads through a table that the file lacks: the table of a similar name that it has. */
    public Optional<String> similarTable(List<String> path) {
        Table table = root;
        for (String name : path.subList(0, path.size() - 1)) {
            Located<Object> entry = table.entries().get(name);
            if (entry == null) {
                return Spelling.closest(name, table.entries().keySet());
            }
            if (!(entry.value() instanceof Table inner)) {
                break;
            }
            table = inner;
        }
        return Optional.empty();
    }
}
