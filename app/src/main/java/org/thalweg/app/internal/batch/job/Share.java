package org.thalweg.app.internal.batch.job;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** How many jobs run at once, and the threads and the heap that each has. */
public record Share(int jobs, int threads, long megabytes) implements Serializable {
    /** Of the machine's memory. The rest is for what Java needs besides its heaps, and for other programs. */
    private static final double USABLE = 0.75;

    /** A design of the default size fits in this. */
    private static final long WANTED_MEGABYTES = 1024;

    private static final long LEAST_MEGABYTES = 64;

    /**
     * Surveys this machine, to divide it among any number of runs. A heap limit that the user gave to this process holds
     * for each job.
     *
     * @param neededMegabytes by the largest run, as far as that is known
     */
    public static IntFunction<Share> ofThisMachine(OptionalInt jobs, int threads, long neededMegabytes) {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        boolean isLimited = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(option -> option.matches("-Xmx.*|-XX:Max(HeapSize|RAM).*"));
        long limit = Long.parseLong(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("MaxHeapSize")
                .getValue());
        OptionalInt heapLimit = isLimited ? OptionalInt.of((int) (limit >> 20)) : OptionalInt.empty();
        int most = of(jobs, threads, neededMegabytes, memory >> 20, heapLimit).jobs();
        return runs -> of(
                OptionalInt.of(Math.max(1, Math.min(most, runs))), threads, neededMegabytes, memory >> 20, heapLimit);
    }

    /** Without a number of jobs there is one for each thread, if the memory allows. */
    static Share of(OptionalInt jobs, int threads, long neededMegabytes, long machineMegabytes, OptionalInt heapLimit) {
        long usable = (long) (USABLE * machineMegabytes);
        long wanted = heapLimit.isPresent() ? heapLimit.getAsInt() : Math.max(WANTED_MEGABYTES, neededMegabytes);
        int count = jobs.orElse((int) Math.max(1, Math.min(threads, usable / wanted)));
        long each = Math.min(Math.max(LEAST_MEGABYTES, usable / count), heapLimit.orElse(Integer.MAX_VALUE));
        return new Share(count, Math.max(1, threads / count), each);
    }
}
