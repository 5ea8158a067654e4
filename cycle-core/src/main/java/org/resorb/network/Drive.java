package org.resorb.network;

/** What a machine runs on. COPs of the two kinds cannot be compared. */
public enum Drive {
    WORK,
    HEAT
}
