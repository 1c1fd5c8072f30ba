package nomen.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nomen.index.NameIndex;
import nomen.index.lucene.LuceneIndex;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefresherTest {
    @Test
    void anErrorIsReportedAndTheNextRefreshStillRuns(@TempDir Path folder) throws InterruptedException {
        CountDownLatch reported = new CountDownLatch(2);
        CountDownLatch checked = new CountDownLatch(1);
        try (NameIndex real = new LuceneIndex(folder, message -> {})) {
            NameIndex failing = (NameIndex) java.lang.reflect.Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {NameIndex.class}, (proxy, method, arguments) -> {
                        reported.countDown();
                        if (checked.getCount() > 0) {
                            throw new OutOfMemoryError("for the test");
                        }
                        return method.invoke(real, arguments);
                    });
            try (Refresher refresher = new Refresher(failing, Records.RULES)) {
                assertThat(reported.await(1, TimeUnit.MINUTES)).isTrue();
                assertThat(refresher.complaint()).contains("OutOfMemoryError");
                checked.countDown();
            }
        }
    }
}
