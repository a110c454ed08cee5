package org.thalweg.app.internal.batch.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.app.internal.results.Status.CONVERGED;
import static org.thalweg.app.internal.results.Status.STOPPED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.results.Csv;

class RunTableTest {
    @Test
    void holdsEveryScalarOfAnyRunWithAllItsDigits(@TempDir Path out) throws IOException {
        var batch = new Batch(out, "mesh.nodes")
                .run(CONVERGED, "{'status':'old','mesh':{'nodes':98},'f':[-1.10E-19,null],'files':['a']}", 100L)
                .run(STOPPED, "{'warnings':['A.','B.'],'notes':['n'],'mesh':{'nodes':7,'ok':true},'f':[2,3]}", -0.5)
                .run(null, "{'mesh':{'nodes':1},'stale':1}");

        assertEquals(
                List.of(
                        "run|status|mesh.nodes|message|warnings|result.mesh.nodes|mesh.ok|f.0|f.1",
                        "r1|converged|100|it converged||98||-1.10E-19|",
                        "r2|stopped|-0.5|it stopped|A. B.|7|true|2|3",
                        "r3|pending|||||||"),
                batch.csv().stream().map(cells -> String.join("|", cells)).toList());
    }

    @Test
    void aSummaryCutOffAnywhereGivesEmptyCells(@TempDir Path out) throws IOException {
        String whole = "{'warnings':['w'],'files':['a'],'a':{'b':[1.5,{'c':null}]}}";
        var batch = new Batch(out).run(CONVERGED, whole).run(CONVERGED, "[1]");
        for (int length = 0; length < whole.length(); length++) {
            batch.run(CONVERGED, whole.substring(0, length));
        }
        List<List<String>> rows = batch.csv();

        assertEquals(List.of("r1", "converged", "it converged", "w", "1.5", ""), rows.get(1));
        for (int run = 2; run <= whole.length() + 2; run++) {
            assertEquals(List.of("r" + run, "converged", "it converged", "", "", ""), rows.get(run));
        }
    }

    @Test
    void noTextBeginsAFormula(@TempDir Path out) throws IOException {
        for (String text : List.of("=1+1", "+a", "-y*(1-y)", "@b", "\tc", "\rd", " =2,\"e\"")) {
            List<List<String>> rows = new Batch(out, text)
                    .run(CONVERGED, "{'-x':'=A1','warnings':['@w']}", text)
                    .accident("-no\nmore")
                    .csv();

            assertEquals(List.of("run", "status", "'" + text, "message", "warnings", "'-x"), rows.get(0));
            assertEquals(List.of("r1", "failed", "'" + text, "'-no more", "'@w", "'=A1"), rows.get(1));
            assertEquals(text, Csv.unguarded(rows.get(1).get(2)));
        }
    }
}
