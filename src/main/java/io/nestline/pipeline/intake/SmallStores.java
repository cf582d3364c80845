package io.nestline.pipeline.intake;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;

/** Bounds RocksDB's memory, which lies outside the heap and by default is about 100 MB for each segment of a store. */
public final class SmallStores implements RocksDBConfigSetter {
    private static final Cache SHARED = new LRUCache(64L << 20);

    @Override
    public void setConfig(String store, Options options, Map<String, Object> settings) {
        var table = (BlockBasedTableConfig) options.tableFormatConfig();
        options.setTableFormatConfig(table.setBlockCache(SHARED).setCacheIndexAndFilterBlocks(true));
        options.setWriteBufferSize(2L << 20);
    }

    @Override
    public void close(String store, Options options) {
        // The cache is every store's, for as long as the process lives.
    }
}
