package org.thalweg.app.internal.batch.job;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.thalweg.app.internal.batch.job.Wire.Order;

/** The program at the other end of a {@link WorkerProcess}. */
public final class Worker {
    private Worker() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BlockingQueue<Order> orders = new LinkedBlockingQueue<>();
        var listener = new Thread(() -> listen(orders), "thalweg-orders");
        listener.setDaemon(true);
        listener.start();
        while (true) {
            Wire.send(new Attempt(orders.take()).verdict(), System.out);
        }
    }

    /** The input ends however the batch does, even by SIGKILL. An orphan must not write into the next batch's folders. */
    private static void listen(BlockingQueue<Order> orders) {
        try (var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Wire.read(line, Order.class).ifPresent(orders::add);
            }
        } catch (IOException broken) {
            System.out.println(broken);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
