package org.gridpanel.platform.database;

import com.google.common.reflect.Reflection;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@code find} fail if it loses its connection. Hibernate answers null then (HHH-12472),
 * which would pass for "no such thing".
 */
record LostFinds(EntityManager database, BooleanSupplier doomed) implements InvocationHandler {
  private static final String CONNECTION_FAILURE = "08006";

  static EntityManager failIn(EntityManager database, BooleanSupplier doomed) {
    return Reflection.newProxy(EntityManager.class, new LostFinds(database, doomed));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    boolean watched = method.getName().equals("find") && !doomed.getAsBoolean();
    try {
      Object result = method.invoke(database, arguments);
      if (watched && result == null && doomed.getAsBoolean()) {
        throw new PersistenceException(
            new SQLException("The connection was lost.", CONNECTION_FAILURE));
      }
      return result;
    } catch (InvocationTargetException thrown) {
      throw thrown.getTargetException();
    }
  }
}
