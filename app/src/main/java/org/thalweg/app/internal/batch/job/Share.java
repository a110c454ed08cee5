package org.thalweg.app.internal.batch.job;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.OptionalInt;

/** How many jobs run at once, and the threads and the heap that each has. */
public record Share(int jobs, int threads, long megabytes) implements Serializable {
    /** Of the machine's memory. The rest is for what Java needs besides its heaps, and for other programs. */
    private static final double USABLE = 0.75;

    /** A design of the default size fits in this. */
    private static final long WANTED_MEGABYTES = 1024;

    private static final long LEAST_MEGABYTES = 64;

    /** Divides this machine. A heap limit that the user gave to this process holds for each job. */
    public static Share ofThisMachine(OptionalInt jobs, int threads) {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        boolean isLimited = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(option -> option.matches("-Xmx.*|-XX:Max(HeapSize|RAM).*"));
        long limit = Long.parseLong(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("MaxHeapSize")
                .getValue());
        return of(jobs, threads, memory >> 20, isLimited ? OptionalInt.of((int) (limit >> 20)) : OptionalInt.empty());
    }

    /** Without a number of jobs there is one for each thread, if the memory allows. */
    static Share of(OptionalInt jobs, int threads, long machineMegabytes, OptionalInt heapLimit) {
        long usable = (long) (USABLE * machineMegabytes);
        long wanted = heapLimit.isPresent() ? heapLimit.getAsInt() : WANTED_MEGABYTES;
        int count = jobs.orElse((int) Math.max(1, Math.min(threads, usable / wanted)));
        long each = Math.min(Math.max(LEAST_MEGABYTES, usable / count), heapLimit.orElse(Integer.MAX_VALUE));
        return new Share(count, Math.max(1, threads / count), each);
    }
}
