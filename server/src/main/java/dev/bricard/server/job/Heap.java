package dev.bricard.server.job;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** What the JVM tells about memory. Loaded only once a call has run for a while, because loading it is slow. */
final class Heap {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The pools that outlast a minor collection are those that support a threshold. */
    private static final List<MemoryPoolMXBean> OLD = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private Heap() {}

    /** Bytes of objects that have lasted. Some are garbage, except just after a full collection. */
    static long lasting() {
        return OLD.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum();
    }

    static long allocatedByThisThread() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }
}
