package org.gridpanel.app.api;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.have;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import org.gridpanel.app.api.protocol.StoredFormats;
import org.gridpanel.harness.Product;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.platform.http.ProblemDetails;
import org.junit.jupiter.api.Test;

/** No renaming outside the API can change a request or a reply. */
class ApiTypesTest {
  private static final DescribedPredicate<JavaMember> ONLY_PUBLISHED_TYPES =
      describe(
          "only the API's own types and StoredFormats",
          member -> member.getAllInvolvedRawTypes().stream().allMatch(ApiTypesTest::isPublished));
  private static final ArchRule ROUTES =
      methods().that().areMetaAnnotatedWith(HttpMethod.class).should(have(ONLY_PUBLISHED_TYPES));
  private static final ArchRule RECORDS =
      fields()
          .that()
          .areNotStatic()
          .and()
          .areDeclaredInClassesThat(
              describe("are published records", type -> type.isRecord() && isOwnOrStored(type)))
          .should(have(ONLY_PUBLISHED_TYPES));

  record Leaky(List<Invitation> links) {}

  @Test
  void routesTakeAndGiveOnlyPublishedTypes() {
    ROUTES.check(Product.CLASSES);
  }

  @Test
  void publishedRecordsHoldOnlyPublishedTypes() {
    RECORDS.check(Product.CLASSES);
  }

  @Test
  void aServicesRecordIsNoticedInsideAList() {
    var leaky = new ClassFileImporter().importClasses(Leaky.class);
    assertThat(RECORDS.evaluate(leaky).hasViolation()).isTrue();
  }

  private static boolean isPublished(JavaClass type) {
    return !type.getPackageName().startsWith("org.gridpanel")
        || type.isEquivalentTo(Download.class)
        || type.isEquivalentTo(StreamedDownload.class)
        || isOwnOrStored(type);
  }

  private static boolean isOwnOrStored(JavaClass type) {
    return type.getPackageName().startsWith(RestApi.class.getPackageName())
        || type.getPackageName().equals(ProblemDetails.class.getPackageName())
        || StoredFormats.includes(type.reflect());
  }
}
